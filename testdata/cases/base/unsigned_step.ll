; ModuleID = 'testdata/cases/base/unsigned_step.c'
source_filename = "testdata/cases/base/unsigned_step.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.table = type { ptr, [4 x ptr], ptr }

@before = dso_local global i32 0, align 4, !dbg !0
@slot = dso_local global i32 0, align 4, !dbg !9
@after = dso_local global i32 0, align 4, !dbg !12
@__const.main.t = private unnamed_addr constant %struct.table { ptr @before, [4 x ptr] [ptr null, ptr @slot, ptr null, ptr null], ptr @after }, align 8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @forward(ptr noundef %0, i16 noundef zeroext %1) #0 !dbg !22 {
  %3 = alloca ptr, align 8
  %4 = alloca i16, align 2
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !37, !DIExpression(), !38)
  store i16 %1, ptr %4, align 2
    #dbg_declare(ptr %4, !39, !DIExpression(), !40)
  %5 = load ptr, ptr %3, align 8, !dbg !41
  %6 = getelementptr inbounds %struct.table, ptr %5, i32 0, i32 1, !dbg !42
  %7 = getelementptr inbounds [4 x ptr], ptr %6, i64 0, i64 0, !dbg !41
  %8 = load i16, ptr %4, align 2, !dbg !43
  %9 = zext i16 %8 to i64, !dbg !44
  %10 = getelementptr inbounds ptr, ptr %7, i64 %9, !dbg !45
  %11 = load ptr, ptr %10, align 8, !dbg !46
  ret ptr %11, !dbg !47
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @either_way(ptr noundef %0, i16 noundef signext %1) #0 !dbg !48 {
  %3 = alloca ptr, align 8
  %4 = alloca i16, align 2
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !52, !DIExpression(), !53)
  store i16 %1, ptr %4, align 2
    #dbg_declare(ptr %4, !54, !DIExpression(), !55)
  %5 = load ptr, ptr %3, align 8, !dbg !56
  %6 = getelementptr inbounds %struct.table, ptr %5, i32 0, i32 1, !dbg !57
  %7 = getelementptr inbounds [4 x ptr], ptr %6, i64 0, i64 0, !dbg !56
  %8 = load i16, ptr %4, align 2, !dbg !58
  %9 = sext i16 %8 to i32, !dbg !58
  %10 = sext i32 %9 to i64, !dbg !59
  %11 = getelementptr inbounds ptr, ptr %7, i64 %10, !dbg !59
  %12 = load ptr, ptr %11, align 8, !dbg !60
  ret ptr %12, !dbg !61
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @forward_and_back(ptr noundef %0, i16 noundef zeroext %1) #0 !dbg !62 {
  %3 = alloca ptr, align 8
  %4 = alloca i16, align 2
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !63, !DIExpression(), !64)
  store i16 %1, ptr %4, align 2
    #dbg_declare(ptr %4, !65, !DIExpression(), !66)
  %5 = load ptr, ptr %3, align 8, !dbg !67
  %6 = getelementptr inbounds %struct.table, ptr %5, i32 0, i32 1, !dbg !68
  %7 = getelementptr inbounds [4 x ptr], ptr %6, i64 0, i64 0, !dbg !67
  %8 = load i16, ptr %4, align 2, !dbg !69
  %9 = zext i16 %8 to i64, !dbg !70
  %10 = getelementptr inbounds ptr, ptr %7, i64 %9, !dbg !71
  %11 = getelementptr inbounds ptr, ptr %10, i64 -1, !dbg !72
  %12 = load ptr, ptr %11, align 8, !dbg !73
  ret ptr %12, !dbg !74
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !75 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca %struct.table, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !81, !DIExpression(), !82)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !83, !DIExpression(), !84)
    #dbg_declare(ptr %5, !85, !DIExpression(), !86)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %5, ptr align 8 @__const.main.t, i64 48, i1 false), !dbg !86
  %6 = load i32, ptr %3, align 4, !dbg !87
  %7 = trunc i32 %6 to i16, !dbg !87
  %8 = call ptr @forward(ptr noundef %5, i16 noundef zeroext %7), !dbg !88
  call void @MAYALIAS(ptr noundef %8, ptr noundef @slot) #3, !dbg !89
  %9 = load i32, ptr %3, align 4, !dbg !90
  %10 = add nsw i32 %9, 3, !dbg !91
  %11 = trunc i32 %10 to i16, !dbg !90
  %12 = call ptr @forward(ptr noundef %5, i16 noundef zeroext %11), !dbg !92
  call void @MAYALIAS(ptr noundef %12, ptr noundef @after) #3, !dbg !93
  %13 = load i32, ptr %3, align 4, !dbg !94
  %14 = trunc i32 %13 to i16, !dbg !94
  %15 = call ptr @forward(ptr noundef %5, i16 noundef zeroext %14), !dbg !95
  call void @NOALIAS(ptr noundef %15, ptr noundef @before) #3, !dbg !96
  %16 = load i32, ptr %3, align 4, !dbg !97
  %17 = sub nsw i32 0, %16, !dbg !98
  %18 = trunc i32 %17 to i16, !dbg !98
  %19 = call ptr @either_way(ptr noundef %5, i16 noundef signext %18), !dbg !99
  call void @MAYALIAS(ptr noundef %19, ptr noundef @before) #3, !dbg !100
  %20 = load i32, ptr %3, align 4, !dbg !101
  %21 = sub nsw i32 %20, 1, !dbg !102
  %22 = trunc i32 %21 to i16, !dbg !101
  %23 = call ptr @forward_and_back(ptr noundef %5, i16 noundef zeroext %22), !dbg !103
  call void @MAYALIAS(ptr noundef %23, ptr noundef @before) #3, !dbg !104
  ret i32 0, !dbg !105
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!14, !15, !16, !17, !18, !19, !20}
!llvm.ident = !{!21}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "before", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !8, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/unsigned_step.c", directory: ".", checksumkind: CSK_MD5, checksum: "e8e518cddc9429c2f7bc7719f1968adc")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !6, line: 18, baseType: !7)
!6 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!7 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!8 = !{!0, !9, !12}
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "slot", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "after", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!14 = !{i32 7, !"Dwarf Version", i32 5}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 8, !"PIC Level", i32 2}
!18 = !{i32 7, !"PIE Level", i32 2}
!19 = !{i32 7, !"uwtable", i32 2}
!20 = !{i32 7, !"frame-pointer", i32 2}
!21 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!22 = distinct !DISubprogram(name: "forward", scope: !3, file: !3, line: 7, type: !23, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!23 = !DISubroutineType(types: !24)
!24 = !{!25, !26, !35}
!25 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!27 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "table", file: !3, line: 4, size: 384, elements: !28)
!28 = !{!29, !30, !34}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "before", scope: !27, file: !3, line: 4, baseType: !25, size: 64)
!30 = !DIDerivedType(tag: DW_TAG_member, name: "slots", scope: !27, file: !3, line: 4, baseType: !31, size: 256, offset: 64)
!31 = !DICompositeType(tag: DW_TAG_array_type, baseType: !25, size: 256, elements: !32)
!32 = !{!33}
!33 = !DISubrange(count: 4)
!34 = !DIDerivedType(tag: DW_TAG_member, name: "after", scope: !27, file: !3, line: 4, baseType: !25, size: 64, offset: 320)
!35 = !DIBasicType(name: "unsigned short", size: 16, encoding: DW_ATE_unsigned)
!36 = !{}
!37 = !DILocalVariable(name: "t", arg: 1, scope: !22, file: !3, line: 7, type: !26)
!38 = !DILocation(line: 7, column: 33, scope: !22)
!39 = !DILocalVariable(name: "i", arg: 2, scope: !22, file: !3, line: 7, type: !35)
!40 = !DILocation(line: 7, column: 51, scope: !22)
!41 = !DILocation(line: 7, column: 65, scope: !22)
!42 = !DILocation(line: 7, column: 68, scope: !22)
!43 = !DILocation(line: 7, column: 84, scope: !22)
!44 = !DILocation(line: 7, column: 76, scope: !22)
!45 = !DILocation(line: 7, column: 74, scope: !22)
!46 = !DILocation(line: 7, column: 63, scope: !22)
!47 = !DILocation(line: 7, column: 56, scope: !22)
!48 = distinct !DISubprogram(name: "either_way", scope: !3, file: !3, line: 8, type: !49, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!49 = !DISubroutineType(types: !50)
!50 = !{!25, !26, !51}
!51 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!52 = !DILocalVariable(name: "t", arg: 1, scope: !48, file: !3, line: 8, type: !26)
!53 = !DILocation(line: 8, column: 36, scope: !48)
!54 = !DILocalVariable(name: "i", arg: 2, scope: !48, file: !3, line: 8, type: !51)
!55 = !DILocation(line: 8, column: 45, scope: !48)
!56 = !DILocation(line: 8, column: 59, scope: !48)
!57 = !DILocation(line: 8, column: 62, scope: !48)
!58 = !DILocation(line: 8, column: 70, scope: !48)
!59 = !DILocation(line: 8, column: 68, scope: !48)
!60 = !DILocation(line: 8, column: 57, scope: !48)
!61 = !DILocation(line: 8, column: 50, scope: !48)
!62 = distinct !DISubprogram(name: "forward_and_back", scope: !3, file: !3, line: 9, type: !23, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!63 = !DILocalVariable(name: "t", arg: 1, scope: !62, file: !3, line: 9, type: !26)
!64 = !DILocation(line: 9, column: 42, scope: !62)
!65 = !DILocalVariable(name: "i", arg: 2, scope: !62, file: !3, line: 9, type: !35)
!66 = !DILocation(line: 9, column: 60, scope: !62)
!67 = !DILocation(line: 9, column: 74, scope: !62)
!68 = !DILocation(line: 9, column: 77, scope: !62)
!69 = !DILocation(line: 9, column: 93, scope: !62)
!70 = !DILocation(line: 9, column: 85, scope: !62)
!71 = !DILocation(line: 9, column: 83, scope: !62)
!72 = !DILocation(line: 9, column: 95, scope: !62)
!73 = !DILocation(line: 9, column: 72, scope: !62)
!74 = !DILocation(line: 9, column: 65, scope: !62)
!75 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !76, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!76 = !DISubroutineType(types: !77)
!77 = !{!11, !11, !78}
!78 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !79, size: 64)
!79 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !80, size: 64)
!80 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!81 = !DILocalVariable(name: "argc", arg: 1, scope: !75, file: !3, line: 11, type: !11)
!82 = !DILocation(line: 11, column: 14, scope: !75)
!83 = !DILocalVariable(name: "argv", arg: 2, scope: !75, file: !3, line: 11, type: !78)
!84 = !DILocation(line: 11, column: 27, scope: !75)
!85 = !DILocalVariable(name: "t", scope: !75, file: !3, line: 12, type: !27)
!86 = !DILocation(line: 12, column: 16, scope: !75)
!87 = !DILocation(line: 13, column: 24, scope: !75)
!88 = !DILocation(line: 13, column: 12, scope: !75)
!89 = !DILocation(line: 13, column: 3, scope: !75)
!90 = !DILocation(line: 14, column: 24, scope: !75)
!91 = !DILocation(line: 14, column: 29, scope: !75)
!92 = !DILocation(line: 14, column: 12, scope: !75)
!93 = !DILocation(line: 14, column: 3, scope: !75)
!94 = !DILocation(line: 15, column: 23, scope: !75)
!95 = !DILocation(line: 15, column: 11, scope: !75)
!96 = !DILocation(line: 15, column: 3, scope: !75)
!97 = !DILocation(line: 16, column: 28, scope: !75)
!98 = !DILocation(line: 16, column: 27, scope: !75)
!99 = !DILocation(line: 16, column: 12, scope: !75)
!100 = !DILocation(line: 16, column: 3, scope: !75)
!101 = !DILocation(line: 17, column: 33, scope: !75)
!102 = !DILocation(line: 17, column: 38, scope: !75)
!103 = !DILocation(line: 17, column: 12, scope: !75)
!104 = !DILocation(line: 17, column: 3, scope: !75)
!105 = !DILocation(line: 18, column: 1, scope: !75)
