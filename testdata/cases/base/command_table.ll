; ModuleID = 'testdata/cases/base/command_table.c'
source_filename = "testdata/cases/base/command_table.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.command = type { ptr, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !30
@name_a = dso_local global [2 x i8] c"a\00", align 1, !dbg !5
@name_b = dso_local global [2 x i8] c"b\00", align 1, !dbg !11
@table = dso_local constant [3 x %struct.command] [%struct.command { ptr @name_a, ptr @get_a }, %struct.command { ptr @name_b, ptr @get_b }, %struct.command zeroinitializer], align 16, !dbg !13

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get_a() #0 !dbg !40 {
  ret ptr @a, !dbg !41
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get_b() #0 !dbg !42 {
  ret ptr @b, !dbg !43
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @find(i8 noundef signext %0) #0 !dbg !44 {
  %2 = alloca i8, align 1
  %3 = alloca ptr, align 8
  store i8 %0, ptr %2, align 1
    #dbg_declare(ptr %2, !49, !DIExpression(), !50)
    #dbg_declare(ptr %3, !51, !DIExpression(), !52)
  store ptr @table, ptr %3, align 8, !dbg !52
  br label %4, !dbg !53

4:                                                ; preds = %21, %1
  %5 = load ptr, ptr %3, align 8, !dbg !54
  %6 = getelementptr inbounds %struct.command, ptr %5, i32 0, i32 0, !dbg !55
  %7 = load ptr, ptr %6, align 8, !dbg !55
  %8 = icmp ne ptr %7, null, !dbg !54
  br i1 %8, label %9, label %19, !dbg !56

9:                                                ; preds = %4
  %10 = load ptr, ptr %3, align 8, !dbg !57
  %11 = getelementptr inbounds %struct.command, ptr %10, i32 0, i32 0, !dbg !58
  %12 = load ptr, ptr %11, align 8, !dbg !58
  %13 = getelementptr inbounds i8, ptr %12, i64 0, !dbg !57
  %14 = load i8, ptr %13, align 1, !dbg !57
  %15 = sext i8 %14 to i32, !dbg !57
  %16 = load i8, ptr %2, align 1, !dbg !59
  %17 = sext i8 %16 to i32, !dbg !59
  %18 = icmp ne i32 %15, %17, !dbg !60
  br label %19

19:                                               ; preds = %9, %4
  %20 = phi i1 [ false, %4 ], [ %18, %9 ], !dbg !61
  br i1 %20, label %21, label %24, !dbg !53

21:                                               ; preds = %19
  %22 = load ptr, ptr %3, align 8, !dbg !62
  %23 = getelementptr inbounds %struct.command, ptr %22, i32 1, !dbg !62
  store ptr %23, ptr %3, align 8, !dbg !62
  br label %4, !dbg !53, !llvm.loop !63

24:                                               ; preds = %19
  %25 = load ptr, ptr %3, align 8, !dbg !65
  ret ptr %25, !dbg !66
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !67 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !72, !DIExpression(), !73)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !74, !DIExpression(), !75)
  %5 = load i32, ptr %3, align 4, !dbg !76
  %6 = add nsw i32 97, %5, !dbg !77
  %7 = trunc i32 %6 to i8, !dbg !78
  %8 = call ptr @find(i8 noundef signext %7), !dbg !79
  %9 = getelementptr inbounds %struct.command, ptr %8, i32 0, i32 1, !dbg !80
  %10 = load ptr, ptr %9, align 8, !dbg !80
  %11 = call ptr %10(), !dbg !79
  call void @MAYALIAS(ptr noundef %11, ptr noundef @b) #2, !dbg !81
  %12 = load i32, ptr %3, align 4, !dbg !82
  %13 = add nsw i32 97, %12, !dbg !83
  %14 = sub nsw i32 %13, 1, !dbg !84
  %15 = trunc i32 %14 to i8, !dbg !85
  %16 = call ptr @find(i8 noundef signext %15), !dbg !86
  %17 = getelementptr inbounds %struct.command, ptr %16, i32 0, i32 1, !dbg !87
  %18 = load ptr, ptr %17, align 8, !dbg !87
  %19 = call ptr %18(), !dbg !86
  call void @MAYALIAS(ptr noundef %19, ptr noundef @a) #2, !dbg !88
  %20 = load i32, ptr %3, align 4, !dbg !89
  %21 = add nsw i32 97, %20, !dbg !90
  %22 = trunc i32 %21 to i8, !dbg !91
  %23 = call ptr @find(i8 noundef signext %22), !dbg !92
  %24 = getelementptr inbounds %struct.command, ptr %23, i32 0, i32 1, !dbg !93
  %25 = load ptr, ptr %24, align 8, !dbg !93
  call void @NOALIAS(ptr noundef %25, ptr noundef @name_b) #2, !dbg !94
  ret i32 0, !dbg !95
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!32, !33, !34, !35, !36, !37, !38}
!llvm.ident = !{!39}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !27, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/command_table.c", directory: ".", checksumkind: CSK_MD5, checksum: "a90c5198d0aa0ca26d968d80e08bf1bd")
!4 = !{!5, !11, !13, !0, !30}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "name_a", scope: !2, file: !3, line: 7, type: !7, isLocal: false, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 16, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 2)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "name_b", scope: !2, file: !3, line: 7, type: !7, isLocal: false, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 9, type: !15, isLocal: false, isDefinition: true)
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 384, elements: !28)
!16 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !17)
!17 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "command", file: !3, line: 8, size: 128, elements: !18)
!18 = !{!19, !22}
!19 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !17, file: !3, line: 8, baseType: !20, size: 64)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!21 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !8)
!22 = !DIDerivedType(tag: DW_TAG_member, name: "run", scope: !17, file: !3, line: 8, baseType: !23, size: 64, offset: 64)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!24 = !DISubroutineType(types: !25)
!25 = !{!26}
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!27 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!28 = !{!29}
!29 = !DISubrange(count: 3)
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !27, isLocal: false, isDefinition: true)
!32 = !{i32 7, !"Dwarf Version", i32 5}
!33 = !{i32 2, !"Debug Info Version", i32 3}
!34 = !{i32 1, !"wchar_size", i32 4}
!35 = !{i32 8, !"PIC Level", i32 2}
!36 = !{i32 7, !"PIE Level", i32 2}
!37 = !{i32 7, !"uwtable", i32 2}
!38 = !{i32 7, !"frame-pointer", i32 2}
!39 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!40 = distinct !DISubprogram(name: "get_a", scope: !3, file: !3, line: 5, type: !24, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!41 = !DILocation(line: 5, column: 25, scope: !40)
!42 = distinct !DISubprogram(name: "get_b", scope: !3, file: !3, line: 6, type: !24, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!43 = !DILocation(line: 6, column: 25, scope: !42)
!44 = distinct !DISubprogram(name: "find", scope: !3, file: !3, line: 11, type: !45, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !48)
!45 = !DISubroutineType(types: !46)
!46 = !{!47, !8}
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!48 = !{}
!49 = !DILocalVariable(name: "letter", arg: 1, scope: !44, file: !3, line: 11, type: !8)
!50 = !DILocation(line: 11, column: 38, scope: !44)
!51 = !DILocalVariable(name: "c", scope: !44, file: !3, line: 12, type: !47)
!52 = !DILocation(line: 12, column: 25, scope: !44)
!53 = !DILocation(line: 13, column: 3, scope: !44)
!54 = !DILocation(line: 13, column: 10, scope: !44)
!55 = !DILocation(line: 13, column: 13, scope: !44)
!56 = !DILocation(line: 13, column: 18, scope: !44)
!57 = !DILocation(line: 13, column: 21, scope: !44)
!58 = !DILocation(line: 13, column: 24, scope: !44)
!59 = !DILocation(line: 13, column: 35, scope: !44)
!60 = !DILocation(line: 13, column: 32, scope: !44)
!61 = !DILocation(line: 0, scope: !44)
!62 = !DILocation(line: 13, column: 44, scope: !44)
!63 = distinct !{!63, !53, !62, !64}
!64 = !{!"llvm.loop.mustprogress"}
!65 = !DILocation(line: 14, column: 10, scope: !44)
!66 = !DILocation(line: 14, column: 3, scope: !44)
!67 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 17, type: !68, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !48)
!68 = !DISubroutineType(types: !69)
!69 = !{!27, !27, !70}
!70 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !71, size: 64)
!71 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!72 = !DILocalVariable(name: "argc", arg: 1, scope: !67, file: !3, line: 17, type: !27)
!73 = !DILocation(line: 17, column: 14, scope: !67)
!74 = !DILocalVariable(name: "argv", arg: 2, scope: !67, file: !3, line: 17, type: !70)
!75 = !DILocation(line: 17, column: 27, scope: !67)
!76 = !DILocation(line: 18, column: 23, scope: !67)
!77 = !DILocation(line: 18, column: 21, scope: !67)
!78 = !DILocation(line: 18, column: 17, scope: !67)
!79 = !DILocation(line: 18, column: 12, scope: !67)
!80 = !DILocation(line: 18, column: 30, scope: !67)
!81 = !DILocation(line: 18, column: 3, scope: !67)
!82 = !DILocation(line: 19, column: 23, scope: !67)
!83 = !DILocation(line: 19, column: 21, scope: !67)
!84 = !DILocation(line: 19, column: 28, scope: !67)
!85 = !DILocation(line: 19, column: 17, scope: !67)
!86 = !DILocation(line: 19, column: 12, scope: !67)
!87 = !DILocation(line: 19, column: 34, scope: !67)
!88 = !DILocation(line: 19, column: 3, scope: !67)
!89 = !DILocation(line: 20, column: 22, scope: !67)
!90 = !DILocation(line: 20, column: 20, scope: !67)
!91 = !DILocation(line: 20, column: 16, scope: !67)
!92 = !DILocation(line: 20, column: 11, scope: !67)
!93 = !DILocation(line: 20, column: 29, scope: !67)
!94 = !DILocation(line: 20, column: 3, scope: !67)
!95 = !DILocation(line: 21, column: 1, scope: !67)
