; ModuleID = 'testdata/cases/base/memcpy_bounds.c'
source_filename = "testdata/cases/base/memcpy_bounds.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pair = type { ptr, ptr }
%struct.msg = type { ptr, [16 x i8], ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !10
@__const.main.in = private unnamed_addr constant %struct.pair { ptr @a, ptr @b }, align 8
@owner = dso_local global i32 0, align 4, !dbg !5
@reply = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @pack(ptr noundef %0, ptr noundef %1) #0 !dbg !20 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !40, !DIExpression(), !41)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !42, !DIExpression(), !43)
  %5 = load ptr, ptr %3, align 8, !dbg !44
  %6 = getelementptr inbounds %struct.msg, ptr %5, i32 0, i32 1, !dbg !45
  %7 = getelementptr inbounds [16 x i8], ptr %6, i64 0, i64 0, !dbg !46
  %8 = load ptr, ptr %4, align 8, !dbg !47
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %7, ptr align 8 %8, i64 16, i1 false), !dbg !46
  ret void, !dbg !48
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @unpack(ptr noundef %0, ptr noundef %1) #0 !dbg !49 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !52, !DIExpression(), !53)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !54, !DIExpression(), !55)
  %5 = load ptr, ptr %3, align 8, !dbg !56
  %6 = load ptr, ptr %4, align 8, !dbg !57
  %7 = getelementptr inbounds %struct.msg, ptr %6, i32 0, i32 1, !dbg !58
  %8 = getelementptr inbounds [16 x i8], ptr %7, i64 0, i64 0, !dbg !59
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %5, ptr align 8 %8, i64 16, i1 false), !dbg !59
  ret void, !dbg !60
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !61 {
  %1 = alloca %struct.msg, align 8
  %2 = alloca %struct.pair, align 8
  %3 = alloca %struct.pair, align 8
    #dbg_declare(ptr %1, !64, !DIExpression(), !65)
    #dbg_declare(ptr %2, !66, !DIExpression(), !67)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %2, ptr align 8 @__const.main.in, i64 16, i1 false), !dbg !67
    #dbg_declare(ptr %3, !68, !DIExpression(), !69)
  %4 = getelementptr inbounds %struct.msg, ptr %1, i32 0, i32 0, !dbg !70
  store ptr @owner, ptr %4, align 8, !dbg !71
  %5 = getelementptr inbounds %struct.msg, ptr %1, i32 0, i32 2, !dbg !72
  store ptr @reply, ptr %5, align 8, !dbg !73
  call void @pack(ptr noundef %1, ptr noundef %2), !dbg !74
  call void @unpack(ptr noundef %3, ptr noundef %1), !dbg !75
  %6 = getelementptr inbounds %struct.pair, ptr %3, i32 0, i32 1, !dbg !76
  %7 = load ptr, ptr %6, align 8, !dbg !76
  call void @MAYALIAS(ptr noundef %7, ptr noundef @b) #3, !dbg !77
  %8 = getelementptr inbounds %struct.msg, ptr %1, i32 0, i32 0, !dbg !78
  %9 = load ptr, ptr %8, align 8, !dbg !78
  call void @NOALIAS(ptr noundef %9, ptr noundef @a) #3, !dbg !79
  %10 = getelementptr inbounds %struct.msg, ptr %1, i32 0, i32 2, !dbg !80
  %11 = load ptr, ptr %10, align 8, !dbg !80
  call void @NOALIAS(ptr noundef %11, ptr noundef @b) #3, !dbg !81
  ret i32 0, !dbg !82
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!12, !13, !14, !15, !16, !17, !18}
!llvm.ident = !{!19}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/memcpy_bounds.c", directory: ".", checksumkind: CSK_MD5, checksum: "9b943ea81a67aacbf9d6860e98787e23")
!4 = !{!5, !8, !0, !10}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "owner", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "reply", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!12 = !{i32 7, !"Dwarf Version", i32 5}
!13 = !{i32 2, !"Debug Info Version", i32 3}
!14 = !{i32 1, !"wchar_size", i32 4}
!15 = !{i32 8, !"PIC Level", i32 2}
!16 = !{i32 7, !"PIE Level", i32 2}
!17 = !{i32 7, !"uwtable", i32 2}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!20 = distinct !DISubprogram(name: "pack", scope: !3, file: !3, line: 8, type: !21, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !39)
!21 = !DISubroutineType(types: !22)
!22 = !{null, !23, !34}
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!24 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "msg", file: !3, line: 4, size: 256, elements: !25)
!25 = !{!26, !28, !33}
!26 = !DIDerivedType(tag: DW_TAG_member, name: "owner", scope: !24, file: !3, line: 4, baseType: !27, size: 64)
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "body", scope: !24, file: !3, line: 4, baseType: !29, size: 128, offset: 64)
!29 = !DICompositeType(tag: DW_TAG_array_type, baseType: !30, size: 128, elements: !31)
!30 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!31 = !{!32}
!32 = !DISubrange(count: 16)
!33 = !DIDerivedType(tag: DW_TAG_member, name: "reply", scope: !24, file: !3, line: 4, baseType: !27, size: 64, offset: 192)
!34 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !35, size: 64)
!35 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 5, size: 128, elements: !36)
!36 = !{!37, !38}
!37 = !DIDerivedType(tag: DW_TAG_member, name: "x", scope: !35, file: !3, line: 5, baseType: !27, size: 64)
!38 = !DIDerivedType(tag: DW_TAG_member, name: "y", scope: !35, file: !3, line: 5, baseType: !27, size: 64, offset: 64)
!39 = !{}
!40 = !DILocalVariable(name: "m", arg: 1, scope: !20, file: !3, line: 8, type: !23)
!41 = !DILocation(line: 8, column: 28, scope: !20)
!42 = !DILocalVariable(name: "p", arg: 2, scope: !20, file: !3, line: 8, type: !34)
!43 = !DILocation(line: 8, column: 44, scope: !20)
!44 = !DILocation(line: 8, column: 56, scope: !20)
!45 = !DILocation(line: 8, column: 59, scope: !20)
!46 = !DILocation(line: 8, column: 49, scope: !20)
!47 = !DILocation(line: 8, column: 65, scope: !20)
!48 = !DILocation(line: 8, column: 80, scope: !20)
!49 = distinct !DISubprogram(name: "unpack", scope: !3, file: !3, line: 9, type: !50, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !39)
!50 = !DISubroutineType(types: !51)
!51 = !{null, !34, !23}
!52 = !DILocalVariable(name: "p", arg: 1, scope: !49, file: !3, line: 9, type: !34)
!53 = !DILocation(line: 9, column: 31, scope: !49)
!54 = !DILocalVariable(name: "m", arg: 2, scope: !49, file: !3, line: 9, type: !23)
!55 = !DILocation(line: 9, column: 46, scope: !49)
!56 = !DILocation(line: 9, column: 58, scope: !49)
!57 = !DILocation(line: 9, column: 61, scope: !49)
!58 = !DILocation(line: 9, column: 64, scope: !49)
!59 = !DILocation(line: 9, column: 51, scope: !49)
!60 = !DILocation(line: 9, column: 82, scope: !49)
!61 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !62, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !39)
!62 = !DISubroutineType(types: !63)
!63 = !{!7}
!64 = !DILocalVariable(name: "m", scope: !61, file: !3, line: 12, type: !24)
!65 = !DILocation(line: 12, column: 14, scope: !61)
!66 = !DILocalVariable(name: "in", scope: !61, file: !3, line: 13, type: !35)
!67 = !DILocation(line: 13, column: 15, scope: !61)
!68 = !DILocalVariable(name: "out", scope: !61, file: !3, line: 13, type: !35)
!69 = !DILocation(line: 13, column: 30, scope: !61)
!70 = !DILocation(line: 14, column: 5, scope: !61)
!71 = !DILocation(line: 14, column: 11, scope: !61)
!72 = !DILocation(line: 14, column: 23, scope: !61)
!73 = !DILocation(line: 14, column: 29, scope: !61)
!74 = !DILocation(line: 15, column: 3, scope: !61)
!75 = !DILocation(line: 16, column: 3, scope: !61)
!76 = !DILocation(line: 17, column: 16, scope: !61)
!77 = !DILocation(line: 17, column: 3, scope: !61)
!78 = !DILocation(line: 18, column: 13, scope: !61)
!79 = !DILocation(line: 18, column: 3, scope: !61)
!80 = !DILocation(line: 19, column: 13, scope: !61)
!81 = !DILocation(line: 19, column: 3, scope: !61)
!82 = !DILocation(line: 20, column: 1, scope: !61)
